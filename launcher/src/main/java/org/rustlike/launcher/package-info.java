/** The {@code rlk} command. */
package org.rustlike.launcher;
