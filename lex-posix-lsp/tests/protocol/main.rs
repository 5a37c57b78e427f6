//! The server, as an editor meets it. In these texts, `¦` marks the cursor.

mod client;
mod findings;
mod fixes;
mod help;
mod names;
mod overview;
mod sturdiness;
