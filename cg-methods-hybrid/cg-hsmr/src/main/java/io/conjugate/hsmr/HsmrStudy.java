package io.conjugate.hsmr;

import io.conjugate.api.Plugin;
import io.conjugate.api.Study;

/** The paper's experiment and printed claims, which are in {@code study.toml} beside this class. */
@Plugin(
        id = "hsmr",
        title = "HSMR against four other hybrids",
        reference = "Mohamed, Mamat, Rivaie and Shaharudin 2020")
public final class HsmrStudy implements Study {}
