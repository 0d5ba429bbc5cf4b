/** Regulatory graphs, their parameters and the equivalence of their dynamics. */
@SuppressWarnings("module") // the modules named in qualified exports are built after this one
module org.equidyn.core {
    requires static transitive org.jspecify;

    exports org.equidyn.core;
    exports org.equidyn.core.error;
    exports org.equidyn.core.diagram to
            org.equidyn.space,
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.infer,
            org.equidyn.formats,
            org.equidyn.jobs;
    exports org.equidyn.core.digest to
            org.equidyn.space,
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.jobs;
    exports org.equidyn.core.names to
            org.equidyn.space,
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.formats,
            org.equidyn.cli;
    exports org.equidyn.core.text to
            org.equidyn.space,
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.infer,
            org.equidyn.formats;
}
