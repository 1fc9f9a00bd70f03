/** Tests of the workbench on real widgets. */
package org.vaxplan.workbench.tests;
