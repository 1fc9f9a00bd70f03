/** Tests that need the real extension registry. */
package org.vaxplan.equinox.tests;
