/**
 * Makes an inferred tree explicit: settles its types, decides moves and copies, places temporaries, finds what closures
 * capture, and checks that patterns cover every case.
 */
package org.rustlike.types.finish;
