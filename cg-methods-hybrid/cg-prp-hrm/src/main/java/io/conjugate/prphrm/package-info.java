/** The paper of Hamoda, Rivaie and Mamat: HRM, its hybrid with Polak–Ribière–Polyak, and its experiment. */
@NullMarked
package io.conjugate.prphrm;

import org.jspecify.annotations.NullMarked;
