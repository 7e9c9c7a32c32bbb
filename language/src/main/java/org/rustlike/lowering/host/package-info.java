/**
 * Lowers what crosses the border with the host, and gives the run time its views of static types.
 */
package org.rustlike.lowering.host;
