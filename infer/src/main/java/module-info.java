/** Finds models that explain observations, on a wiring of any width, and predicts from those that do. */
@SuppressWarnings("requires-automatic") // fastutil and LogicNG name their modules in their manifests
module org.equidyn.infer {
    requires transitive org.equidyn.enumerate;
    requires org.equidyn.checker;
    requires it.unimi.dsi.fastutil.core;
    requires logicng;

    exports org.equidyn.infer;
    exports org.equidyn.infer.predict;
}
