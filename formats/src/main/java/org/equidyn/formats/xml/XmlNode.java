package org.equidyn.formats.xml;

/** A piece of an element's content. */
public sealed interface XmlNode permits XmlElement, XmlNode.Text, XmlNode.Comment {

    /** Character data, with references resolved. */
    record Text(String value) implements XmlNode {}

    /** A comment, without its delimiters. */
    record Comment(String value) implements XmlNode {}
}
