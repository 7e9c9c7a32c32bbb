/**
 * Calls of functions, pointers, trait objects, drop glue and the host, with their inline caches.
 */
package org.rustlike.nodes.call;
