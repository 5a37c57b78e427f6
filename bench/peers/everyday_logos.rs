include!("c_tokens_logos.rs");

c_tokens! {
    #[logos(skip r"[ \t\x0b\x0c\r\n]+")]
    #[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
}
