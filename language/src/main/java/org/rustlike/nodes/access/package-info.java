/**
 * Making, reading, writing and borrowing fields, elements, the targets of references, and statics.
 */
package org.rustlike.nodes.access;
