<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="choose">Choose a contact</string>
  <string name="no_contacts">No contacts</string>
</resources>
