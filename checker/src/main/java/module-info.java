/** Properties, and the engines that decide them. Not public API. */
@SuppressWarnings({"module", "requires-automatic"}) // later modules are named; fastutil names its own in its manifest
module org.equidyn.checker {
    requires transitive org.equidyn.space;
    requires it.unimi.dsi.fastutil.core;

    exports org.equidyn.checker.bdd to
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.checker.dynamics to
            org.equidyn.enumerate;
    exports org.equidyn.checker.encoding to
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.checker.engine to
            org.equidyn.enumerate;
    exports org.equidyn.checker.plan to
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.checker.query to
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.checker.question to
            org.equidyn.enumerate,
            org.equidyn.infer;
    exports org.equidyn.checker.symbolic to
            org.equidyn.enumerate,
            org.equidyn.infer;
}
