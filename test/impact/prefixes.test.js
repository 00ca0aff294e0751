import { MODULE, go } from '../languages/go/go-files';
import { crate } from '../languages/rust/crates';
import { analyzeEdits } from '../support/edited';

const script = (text) => ({ 'app.ts': `const save = () => EDIT;\n${text}` });
const python = (text) => ({ 'app.py': `def save(): return EDIT\n${text}\ndef handle(): return save()\n` });
const inGo = (text) => ({ ...MODULE, 'app.go': go('main', [], 'func save() int { return EDIT }', text) });
const rust = (text) => crate({ app: `fn save() -> u8 { EDIT }\n${text}` });

test.each([
  ['POST /', script("const app = express();\napp.post('/', save);")],
  ['POST …/', script("export const users = Router();\nusers.post('/', save);")],
  ['GET …/:id', script("export function plugin(app) { app.get('/:id', save); }")],
  ['POST /users', script("const users = Router();\nusers.post('/', save);\napp.use('/users', users);")],
  ['POST …/users/new', script("const users = Router();\nusers.post('/new', save);\napp.use(`${base}/users`, users);")],
  ['POST …/new', script("const users = new Router({ prefix });\nusers.post('/new', save);")],
  ['POST /', python('app = FastAPI()\n@app.post("/")')],
  ['POST …/', python('router = APIRouter()\n@router.post("/")')],
  ['POST …/new', python('router = APIRouter(prefix=PREFIX)\n@router.post("/new")')],
  ['POST /', inGo('func main() { r := gin.New(); r.POST("/", save) }')],
  ['POST …/new', inGo('func routes(r *gin.RouterGroup) { r.POST("/new", save) }')],
  ['POST /api/…/new', inGo('func main() { r := gin.New().Group("/api").Group(version); r.POST("/new", save) }')],
  ['POST …/', rust('fn users() -> Router { Router::new().route("/", post(save)) }')],
])('a route is called %s (%#)', async (name, files) => {
  const [{ entryPoints }] = (await analyzeEdits(files)).changes;
  expect(entryPoints.filter(({ kind }) => kind === 'route').map((entry) => entry.name)).toEqual([name]);
});
