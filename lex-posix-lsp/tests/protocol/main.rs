//! The server, as an editor meets it. In these texts, `¦` marks the cursor.

mod abilities;
mod client;
mod completion;
mod findings;
mod fixes;
mod help;
mod names;
mod overview;
mod sturdiness;
mod trial;
mod unreadable;
