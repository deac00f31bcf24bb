/** The parts of {@code cg solve}: what to minimise, the trace, and the summary. */
@NullMarked
package io.conjugate.app.internal.solve;

import org.jspecify.annotations.NullMarked;
