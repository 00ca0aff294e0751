// One import of the compiler for the whole folder: the bundler wraps its exports anew for each file that imports it.
import ts from 'typescript';

export default ts;
