/**
 * The work of the intrinsics on bytes, slices, numbers and text, as plain Java functions.
 */
package org.rustlike.runtime.algorithm;
