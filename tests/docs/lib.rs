//! The pages that are no crate's own docs. The READMEs of `reduce-macros` and `reduce-gen` are, and are tested there.

#[cfg(test)]
mod links;
#[cfg(test)]
mod packages;

#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../../README.md")]
    struct Readme;

    #[doc = include_str!("../../docs/architecture.md")]
    struct Architecture;

    #[doc = include_str!("../../docs/constant-time.md")]
    struct ConstantTime;

    #[doc = include_str!("../../docs/guide.md")]
    struct Guide;

    #[doc = include_str!("../../docs/how-it-works.md")]
    struct HowItWorks;

    #[doc = include_str!("../../docs/migration.md")]
    struct Migration;

    #[doc = include_str!("../../reduce-runtime/README.md")]
    struct Runtime;
}
