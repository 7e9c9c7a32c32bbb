/** What it costs a host to use RustLike, beside GraalJS doing the same. */
package org.rustlike.benchmark;
