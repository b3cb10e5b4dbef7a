/**
 * {@code PdfRenderer} and {@code PdfDocument}, on Apache PDFBox.
 *
 * <p>The host's Skia cannot write PDF. So a page that an app draws is recorded, and written as a
 * picture with its text laid invisibly over it, where it can be searched and copied.
 */
@NullMarked
package dev.morula.runtime.pdf;

import org.jspecify.annotations.NullMarked;
