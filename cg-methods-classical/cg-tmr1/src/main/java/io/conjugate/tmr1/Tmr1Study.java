package io.conjugate.tmr1;

import io.conjugate.api.Plugin;
import io.conjugate.api.Study;

/** The paper's experiment and printed claims, which are in {@code study.toml} beside this class. */
@Plugin(
        id = "tmr1",
        title = "TMR1 against FR, HS and MHS",
        reference = "Alkhouli, Mamat, Rivaie, Sukono, Mohamed and Ghazali 2018")
public final class Tmr1Study implements Study {}
