/** Parametrization spaces: counting, listing, sampling and scanning their classes. */
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest
module org.equidyn.enumerate {
    requires transitive org.equidyn.core;
    requires transitive org.equidyn.space;
    requires org.equidyn.checker;
    requires it.unimi.dsi.fastutil.core;

    exports org.equidyn.enumerate;
    exports org.equidyn.enumerate.export;
    exports org.equidyn.enumerate.observations;
    exports org.equidyn.enumerate.scan;
}
