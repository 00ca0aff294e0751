// Which modules a distribution installs. Only its own files say so, but its name nearly always tells.
import type { Lock } from '../../../source/lockfile';

const KNOWN: Record<string, string[]> = {
  attrs: ['attr', 'attrs'],
  beautifulsoup4: ['bs4'],
  'django-filter': ['django_filters'],
  djangorestframework: ['rest_framework'],
  grpcio: ['grpc'],
  'mysql-connector-python': ['mysql.connector'],
  mysqlclient: ['mysqldb'],
  'opencv-python': ['cv2'],
  pillow: ['pil'],
  protobuf: ['google.protobuf'],
  pycryptodome: ['crypto'],
  pymongo: ['pymongo', 'bson', 'gridfs'],
  'scikit-image': ['skimage'],
  'scikit-learn': ['sklearn'],
};
const AFFIX = /^(?:python-|django-|py-?)|-(?:python|py|binary|headless)$/;

/** In lower case. A guess never takes the name of another installed distribution, whose imports those would be. */
export function modulesOf(distribution: string, { packages }: Lock): string[] {
  const bare = distribution.replace(AFFIX, '');
  const known = [distribution, bare].flatMap((name) => (Object.hasOwn(KNOWN, name) ? (KNOWN[name] ?? []) : []));
  const names = packages.some(({ name }) => name === bare) ? [distribution] : [distribution, bare];
  return [...known, ...names.flatMap((name) => [name.replaceAll('-', '_'), name.replaceAll('-', '.')])];
}
