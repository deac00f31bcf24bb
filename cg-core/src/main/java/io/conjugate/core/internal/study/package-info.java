/** A study as data, the runs that it stands for, and how one run is made and timed. It reads and writes no results. */
@NullMarked
package io.conjugate.core.internal.study;

import org.jspecify.annotations.NullMarked;
