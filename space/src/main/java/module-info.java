/** The tables and classes of single components, and the means of running work. Depend on it through {@code org.equidyn.enumerate}. */
@SuppressWarnings({"module", "requires-automatic"}) // later modules are named; fastutil names its own in its manifest
module org.equidyn.space {
    requires transitive org.equidyn.core;
    requires it.unimi.dsi.fastutil.core;

    exports org.equidyn.enumerate.count;
    exports org.equidyn.enumerate.run;
    exports org.equidyn.space.index to
            org.equidyn.checker,
            org.equidyn.enumerate;
    exports org.equidyn.space.layers to
            org.equidyn.checker,
            org.equidyn.enumerate;
    exports org.equidyn.space.sample to
            org.equidyn.checker,
            org.equidyn.enumerate;
    exports org.equidyn.space.table to
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.space.thresholds to
            org.equidyn.checker,
            org.equidyn.enumerate;
    exports org.equidyn.space.work to
            org.equidyn.checker,
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.space.number to
            org.equidyn.enumerate;
    exports org.equidyn.space.poset to
            org.equidyn.enumerate;
}
