// An outline of the standard library, as far as a type of the repository can pass through it.
// It also has what the usual crates for streams, locks and pinning add.
// It is Rust, so that the same inference reads it. A line `a b(…) -> T` declares each of the names.
const OUTLINE = `
trait Any { clone to_owned project project_ref(self) -> Self; to_string(self) -> String; len count(self) -> usize; is_empty is_some is_none is_ok is_err contains(self) -> bool; }
trait Default { default() -> Self; }
trait Into<T> { into(self) -> T; }
trait AsRef<T> { as_ref(self) -> T; }
trait AsMut<T> { as_mut(self) -> T; }
trait Borrow<T> { borrow(self) -> T; }
trait Deref { type Target; deref deref_mut(self) -> Self::Target; }
trait Future { type Output; poll(self) -> Poll<Self::Output>; }
trait IntoIterator { type Item; into_iter iter iter_mut drain par_iter into_par_iter(self) -> Iterator<Item = Self::Item>;
  retain retain_mut sort_by_key sort_unstable_by_key sort_by_cached_key(self, f: fn(Self::Item));
  sort_by sort_unstable_by dedup_by(self, f: fn(Self::Item, Self::Item));
  first last first_mut last_mut front back front_mut back_mut pop pop_front pop_back(self) -> Option<Self::Item>; }
trait Iterator { type Item;
  next next_back nth last min max peek peek_mut(self) -> Option<Self::Item>;
  into_iter rev skip take step_by chain cloned copied peekable fuse by_ref cycle(self) -> Iterator<Item = Self::Item>;
  filter skip_while take_while inspect(self, f: fn(Self::Item)) -> Iterator<Item = Self::Item>;
  find rfind min_by_key max_by_key next_if(self, f: fn(Self::Item)) -> Option<Self::Item>;
  min_by max_by reduce(self, f: fn(Self::Item, Self::Item)) -> Option<Self::Item>;
  any all for_each try_for_each position rposition(self, f: fn(Self::Item)) -> bool;
  map<U>(self, f: fn(Self::Item) -> U) -> Iterator<Item = U>;
  filter_map flat_map map_while<U>(self, f: fn(Self::Item) -> IntoIterator<Item = U>) -> Iterator<Item = U>;
  find_map<U>(self, f: fn(Self::Item) -> U) -> U;
  fold<U>(self, start: U, f: fn(U, Self::Item)) -> U;
  try_fold<U>(self, start: U, f: fn(U, Self::Item)) -> Result<U, _>;
  flatten(self) -> Iterator<Item = Self::Item::Item>;
  enumerate(self) -> Iterator<Item = (usize, Self::Item)>;
  zip<U>(self, other: IntoIterator<Item = U>) -> Iterator<Item = (Self::Item, U)>;
  partition(self, f: fn(Self::Item)) -> (Vec<Self::Item>, Vec<Self::Item>);
  collect<B>(self) -> B; }
trait Stream { type Item; poll_next(self) -> Poll<Option<Self::Item>>; next(self) -> Future<Output = Option<Self::Item>>; }
trait DoubleEndedIterator: Iterator {}
trait ExactSizeIterator: Iterator {}

enum Option<T> { Some(T), None }
impl<T> IntoIterator for Option<T> { type Item = T; }
impl<T> Option<T> {
  unwrap expect unwrap_or_default unwrap_unchecked(self) -> T;
  unwrap_or insert get_or_insert(self, value: T) -> T;
  unwrap_or_else get_or_insert_with(self, f: fn() -> T) -> T;
  clone as_ref as_mut as_deref as_deref_mut as_pin_mut take replace cloned copied or or_else(self) -> Self;
  filter inspect take_if(self, f: fn(T)) -> Self;
  is_some_and is_none_or(self, f: fn(T)) -> bool;
  map<U>(self, f: fn(T) -> U) -> Option<U>;
  and_then<U>(self, f: fn(T) -> U) -> U;
  map_or<U>(self, other: U, f: fn(T) -> U) -> U;
  map_or_else<U>(self, other: fn() -> U, f: fn(T) -> U) -> U;
  ok_or<E>(self, error: E) -> Result<T, E>;
  ok_or_else<E>(self, f: fn() -> E) -> Result<T, E>;
  context with_context(self) -> Result<T, Error>;
  flatten(self) -> T;
  transpose(self) -> Result<Option<T::Item>, _>; }
enum Result<T, E> { Ok(T), Err(E) }
impl<T, E> IntoIterator for Result<T, E> { type Item = T; }
impl<T, E> Result<T, E> {
  unwrap expect unwrap_or unwrap_or_default(self) -> T;
  unwrap_err expect_err(self) -> E;
  unwrap_or_else(self, f: fn(E)) -> T;
  clone as_ref as_mut as_deref cloned copied(self) -> Self;
  inspect is_ok_and(self, f: fn(T)) -> Self;
  inspect_err is_err_and or_else(self, f: fn(E)) -> Self;
  ok(self) -> Option<T>;
  err(self) -> Option<E>;
  map<U>(self, f: fn(T) -> U) -> Result<U, E>;
  map_err<U>(self, f: fn(E) -> U) -> Result<T, U>;
  and_then<U>(self, f: fn(T) -> U) -> U;
  map_or<U>(self, other: U, f: fn(T) -> U) -> U;
  map_or_else<U>(self, other: fn(E) -> U, f: fn(T) -> U) -> U;
  context with_context(self) -> Result<T, Error>; }
enum Poll<T> { Ready(T), Pending }
impl<T> Poll<T> { map<U>(self, f: fn(T) -> U) -> Poll<U>; }

${each(
  'Vec VecDeque LinkedList BinaryHeap SmallVec Slice',
  '<T>',
  (type) => `
impl<T> IntoIterator for ${type} { type Item = T; }
impl<T> ${type} { new with_capacity() -> Self; clone to_vec as_slice as_mut_slice split_off into_boxed_slice(self) -> Self;
  push push_back push_front(self, value: T); get get_mut peek(self) -> Option<T>; remove swap_remove(self) -> T;
  split_first split_last(self) -> Option<(T, Self)>; split_at(self) -> (Self, Self); chunks windows(self) -> Iterator<Item = Self>; }`,
)}
${each(
  'HashSet BTreeSet IndexSet',
  '<T>',
  (type) => `
impl<T> IntoIterator for ${type} { type Item = T; }
impl<T> ${type} { new with_capacity() -> Self; clone(self) -> Self; insert(self, value: T); get take(self) -> Option<T>; }`,
)}
${each(
  'HashMap BTreeMap IndexMap FxHashMap',
  '<K, V>',
  (type) => `
impl<K, V> IntoIterator for ${type} { type Item = (K, V); type Output = V; }
impl<K, V> ${type} { new with_capacity() -> Self; clone(self) -> Self; insert(self, key: K, value: V) -> Option<V>;
  get get_mut remove(self) -> Option<V>; entry(self) -> Slot<V>; retain(self, f: fn(K, V));
  keys into_keys(self) -> Iterator<Item = K>; values values_mut into_values(self) -> Iterator<Item = V>; }`,
)}
struct Slot<V>;
impl<V> Slot<V> { or_default or_insert or_insert_with(self) -> V; and_modify(self, f: fn(V)) -> Self; }

${each(
  'Box Rc Arc Cow Pin ManuallyDrop Ref RefMut MutexGuard RwLockReadGuard RwLockWriteGuard LazyLock LazyCell Lazy',
  '<T>',
  (type) => `
impl<T> Deref for ${type} { type Target = T; }
impl<T> ${type} { new pin from Owned Borrowed(value: T) -> Self; clone(self) -> Self; as_ref as_mut into_owned to_mut(self) -> T; }`,
)}
impl<T> Pin<T> { get_mut get_ref(self) -> T; }
${each(
  'Mutex RwLock RefCell Cell',
  '<T>',
  (type) => `
impl<T> ${type} { new(value: T) -> Self; lock try_lock read write into_inner(self) -> Held<T>; borrow borrow_mut get get_mut take replace(self) -> T; }`,
)}
// Some locks give a result, some a future and some the guard itself.
struct Held<T>;
impl<T> Deref for Held<T> { type Target = T; }
impl<T> Held<T> { unwrap expect unwrap_or_else(self) -> T; map_err(self) -> Self; ok(self) -> Option<T>; }
${each(
  'OnceLock OnceCell Weak',
  '<T>',
  (type) => `
impl<T> ${type} { new() -> Self; get get_mut upgrade(self) -> Option<T>; get_or_init(self, f: fn() -> T) -> T; }`,
)}
${each(
  'Receiver',
  '<T>',
  (type) => `
impl<T> IntoIterator for ${type} { type Item = T; }
impl<T> ${type} { recv try_recv recv_timeout(self) -> Result<T, Error>; }`,
)}
take replace<T>(value: T) -> T;
once repeat<T>(value: T) -> Iterator<Item = T>;
`;

function each(names: string, parameters: string, describe: (type: string) => string): string {
  return names
    .split(' ')
    .map((name) => `struct ${name}${parameters};${describe(name + parameters)}`)
    .join('\n');
}

export const STANDARD_LIBRARY = OUTLINE.replaceAll(
  /(?<=[{;]\s+)(\w+(?: \w+)*)((?:<\w>)?\([^;{}]*;)/g,
  (_, names: string, signature: string) => names.replaceAll(/\w+/g, (name) => `fn ${name}${signature}`),
);
