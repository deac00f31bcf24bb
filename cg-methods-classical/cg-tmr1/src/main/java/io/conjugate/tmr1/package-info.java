/** The paper of Alkhouli and others (2018): TMR1, the rules that it reviews, and its experiment. */
@NullMarked
package io.conjugate.tmr1;

import org.jspecify.annotations.NullMarked;
