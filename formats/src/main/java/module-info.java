/** Readers and writers of the files in which modellers keep logical networks. */
module org.equidyn.formats {
    requires transitive org.equidyn.core;
    requires java.xml;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires static transitive org.jspecify;

    exports org.equidyn.formats;
}
