package org.vesilink.support;

import java.util.Objects;

/** What the program says about itself. */
public final class About {
    public static final String CITATION =
            "T. tom Dieck, L. Brand, S. Lotter, K. Castiglione, R. Schober and M. Schäfer, “Modulation Schemes for Functionalized Vesicle-based MC Transmitters”, arXiv:2510.25676.";

    /** The keys of the two BibTeX entries. */
    public static final String SOURCE_KEY = "tomdieck2025modulation";

    public static final String OWN_KEY = "vesilink";

    private About() {}

    /** BibTeX for the source of the model, and for this release. */
    public static String bibtex() {
        return """
@misc{%s,
  author = {tom Dieck, Teena and Brand, Lukas and Lotter, Sebastian and Castiglione, Kathrin
            and Schober, Robert and Sch{\\"a}fer, Maximilian},
  title = {Modulation Schemes for Functionalized Vesicle-based {MC} Transmitters},
  year = {2025},
  howpublished = {arXiv:2510.25676},
  eprint = {2510.25676},
  archivePrefix = {arXiv}
}

@misc{%s,
  key = {VesiLink},
  title = {{VesiLink}: an explorer for a vesicle-based molecular-communication link},
  howpublished = {Software, version %s}
}
""".formatted(SOURCE_KEY, OWN_KEY, version());
    }

    /** The name and the version. */
    public static String release() {
        return "VesiLink " + version();
    }

    /** From the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(About.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
