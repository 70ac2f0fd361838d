use proc_macro::TokenStream;

/// Runs the generator inside a procedural macro. The macro creates tokens before the run and uses
/// them afterwards, to check that they stay valid.
#[proc_macro]
pub fn make(_: TokenStream) -> TokenStream {
    let table = quote::quote!(obst::table! { struct Made: str { "a", "b" } });
    let source = obst_codegen::Generator::new().generate(&table).unwrap().source;
    let mut items: TokenStream = source.parse().unwrap();
    items.extend(TokenStream::from(quote::quote!(const _: &str = stringify!(#table);)));
    items
}
