// The names that every module has without a `use`.
export const STANDARD_CRATES = ['std', 'core', 'alloc', 'proc_macro', 'test'];
export const PRELUDE = new Set(
  `Option Some None Result Ok Err String ToString Vec Box ToOwned Clone Copy Send Sync Sized Unpin Drop drop Fn FnMut FnOnce
   AsyncFn AsyncFnMut AsyncFnOnce AsRef AsMut Into From TryInto TryFrom Default Iterator IntoIterator FromIterator Extend
   DoubleEndedIterator ExactSizeIterator Future IntoFuture PartialEq Eq PartialOrd Ord size_of size_of_val align_of align_of_val
   bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize`.split(/\s+/),
);
export const STANDARD_MACRO =
  /^(?:(?:debug_)?assert(?:_eq|_ne)?|e?print(?:ln)?|write(?:ln)?|format(?:_args)?|panic|todo|unimplemented|unreachable|vec|dbg|matches|try|cfg|concat|stringify|(?:option_)?env|include(?:_str|_bytes)?|line|column|file|module_path|thread_local|is_\w+_feature_detected|compile_error)$/;
