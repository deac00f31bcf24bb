package io.conjugate.prphrm;

import io.conjugate.api.Plugin;
import io.conjugate.api.Study;

/** The paper's experiment and printed claims, which are in {@code study.toml} beside this class. */
@Plugin(id = "prp-hrm", title = "PRP-HRM against HRM, PRP and FR", reference = "Hamoda, Rivaie and Mamat")
public final class PrpHrmStudy implements Study {}
