/** What Tarn keeps for one user: settings, libraries and unsaved work. Internal. */
package tarn.app.home;
