/** Rules for the step that a line search tries first. */
@NullMarked
package io.conjugate.linesearch.firststep;

import org.jspecify.annotations.NullMarked;
