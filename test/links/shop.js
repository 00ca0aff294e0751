/** A server in Go, so that no compiler links it to its clients. */
export const server = ({ carts = '/carts', total = 1, more = '' } = {}) => ({
  'go.mod': 'module example.com/shop\n\ngo 1.22\n',
  'main.go': `package main
import "github.com/gin-gonic/gin"
func total() int { return ${total} }
func show(c *gin.Context) { total() }
func drop(c *gin.Context) {}
func tax(c *gin.Context) {}
func main() {
	api := gin.New().Group("/api")
	api.GET("${carts}/:id", show)
	api.DELETE("/carts/:id", drop)
	api.GET("/tax", tax)
	${more}
}
`,
});

/** A page that uses each of the given files, which keeps them live. */
export const web = (files) => ({
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`web/${name}.ts`, `${text}\n`])),
  'web/main.ts': `${Object.keys(files)
    .map((name) => `import * as ${name} from './${name}';\nconsole.log(${name});\n`)
    .join('')}fetch('/api/tax');\n`,
});
