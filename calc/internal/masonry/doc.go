// Package masonry implements TCVN 5573:2011, masonry and reinforced masonry structures.
package masonry
