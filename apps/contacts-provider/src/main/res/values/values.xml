<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="choose">Choose a contact</string>
  <string name="no_contacts">No contacts</string>
  <string name="contact">Contact</string>
  <string name="name">Name</string>
  <string name="phone">Phone</string>
  <string name="email">Email</string>
  <string name="save">Save</string>
</resources>
