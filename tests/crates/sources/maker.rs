use proc_macro::TokenStream;

/// A macro that holds tokens from the compiler before, during and after a run of the generator.
#[proc_macro]
pub fn make(_: TokenStream) -> TokenStream {
    let table = quote::quote!(obst::table! { struct Made: str { "a", "b" } });
    let source = obst_codegen::Generator::new().generate(&table).unwrap().source;
    let mut items: TokenStream = source.parse().unwrap();
    items.extend(TokenStream::from(quote::quote!(const _: &str = stringify!(#table);)));
    items
}
