/**
 * How a host, another language or a tool sees RustLike's values, and how theirs arrive. Each sub-package uses only
 * those before it: {@code ownership}, {@code outgoing}, {@code incoming}, and then {@code call} and {@code debug}.
 */
package org.rustlike.runtime.interop;
