/** Long work in pieces, for the command and for Spark. Not public API. */
@SuppressWarnings("module") // the modules named in qualified exports are built after this one
module org.equidyn.jobs {
    requires transitive org.equidyn.enumerate;
    requires org.equidyn.formats;

    exports org.equidyn.jobs to
            org.equidyn.report,
            org.equidyn.cli,
            org.equidyn.spark;
    exports org.equidyn.jobs.merge to
            org.equidyn.cli;
    exports org.equidyn.jobs.output to
            org.equidyn.cli,
            org.equidyn.spark;
}
