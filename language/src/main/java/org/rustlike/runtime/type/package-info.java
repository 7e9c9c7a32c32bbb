/**
 * What running code can know of a static type: a trait object's table, and the views that the host and the tools look
 * through.
 */
package org.rustlike.runtime.type;
