/** How a host, another language or a tool sees RustLike's values. */
package org.rustlike.runtime.interop;
