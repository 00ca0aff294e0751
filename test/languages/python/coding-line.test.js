import { changeList, reportOn } from '../../support/pull-request';

const saved = (coding, byte) =>
  Buffer.concat([Buffer.from(`# coding: ${coding}\ndef label():\n    return "`), Buffer.from([byte, 0x22, 0x0a])]);

test.each(['latin-1', 'iso-8859-15', 'ISO_8859_1', 'cp1251', 'windows-1252', 'mac_roman', 'latin-1-unix'])(
  'a change to one character in %s is seen',
  async (coding) => {
    const report = await reportOn({ base: { 'a.py': saved(coding, 0xe8) }, head: { 'a.py': saved(coding, 0xe9) } });
    expect(changeList(report)).toEqual(['a.py#label:body']);
  },
);

test('an encoding that cannot be read is a blind spot that names it', async () => {
  const report = await reportOn({ base: { 'a.py': saved('cp437', 0xe8) }, head: { 'a.py': saved('cp437', 0xe9) } });
  expect(report).toMatchObject({
    changes: [],
    blindSpots: [{ file: 'a.py', reason: expect.stringContaining('`cp437`') }],
  });
});
