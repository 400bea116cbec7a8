package org.vesilink.io.data;

/** Lines that are in no table, with the reason. The first and the last are not empty. */
public record PassedOver(Grid sheet, LineRange lines, String why) {}
