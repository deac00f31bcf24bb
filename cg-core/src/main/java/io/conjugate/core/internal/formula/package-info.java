/** The kinds of formula: β rules, starts, objectives and models of data. Each adds its own names to one language. */
@NullMarked
package io.conjugate.core.internal.formula;

import org.jspecify.annotations.NullMarked;
