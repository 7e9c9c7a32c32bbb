/** The front end as one call: runs the stages in order on a source, and gives diagnostics or a checked program. */
package org.rustlike.check;
