/** Readers and writers of the files in which modellers keep logical networks. */
@SuppressWarnings("module") // the modules named in qualified exports are built after this one
module org.equidyn.formats {
    requires transitive org.equidyn.core;
    requires java.xml;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires static org.apache.commons.compress;
    requires static org.dhatim.fastexcel.reader;
    requires static transitive org.jspecify;

    exports org.equidyn.formats;
    exports org.equidyn.formats.dot to
            org.equidyn.cli;
    exports org.equidyn.formats.jsonline to
            org.equidyn.report,
            org.equidyn.cli;
    exports org.equidyn.formats.table to
            org.equidyn.cli;
}
