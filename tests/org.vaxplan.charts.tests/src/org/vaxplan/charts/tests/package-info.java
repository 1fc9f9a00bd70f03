/** Tests of the charts on real widgets. */
package org.vaxplan.charts.tests;
