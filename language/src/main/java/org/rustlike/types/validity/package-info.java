/** The rules that items must keep, apart from their bodies. */
package org.rustlike.types.validity;
