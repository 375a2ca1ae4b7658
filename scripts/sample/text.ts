// What the tables of the sample document say. Each starts with its header row.

/** Two pages at equal widths, and one when fitted. */
export const STEPS = [
  ["Step", "Week", "What has to happen", "Team"],
  [
    "1",
    "1",
    "Walk through the new building with the floor plan and mark where every bay of shelving will stand. Check that a wheelchair can turn at the end of each aisle, and that no bay hides a fire exit sign.",
    "Buildings",
  ],
  [
    "2",
    "1–2",
    "Weed the collection. Withdraw anything that has not been borrowed for five years, unless it belongs to local history or is the last copy in the county. Offer withdrawn books to schools first.",
    "Stock",
  ],
  [
    "3",
    "2",
    "Tell readers the closing dates by email, on posters and on every loan receipt. Raise the loan limit to thirty items, since each book that is out on loan is one fewer to carry.",
    "Front desk",
  ],
  [
    "4",
    "3",
    "Measure each section in shelf metres and give it a place in the new building. Leave a fifth of every shelf empty, so that returned books fit without shifting the whole run.",
    "Stock",
  ],
  [
    "5",
    "4",
    "Install the network, the public computers and both self-service kiosks. Test a loan, a return and a reservation from each kiosk before the installer leaves the site.",
    "Systems",
  ],
  [
    "6",
    "5",
    "Close to the public. Pack in shelf order, left to right and top to bottom, and label each crate on two sides with its colour, its number and the bay it is going to.",
    "Everyone",
  ],
  [
    "7",
    "5",
    "Move the local history collection on a separate, dry day. Maps travel flat, glass negatives travel upright, and a member of staff stays with the van from door to door.",
    "Archives",
  ],
  [
    "8",
    "6",
    "Unpack in crate order and read every shelf against the catalogue. Put anything damaged or out of place on the trolley by the workroom instead of stopping to deal with it.",
    "Everyone",
  ],
  [
    "9",
    "7–8",
    "Hand back the old building: read the meters, photograph each empty room, redirect the post and return all the keys, including the one for the book drop.",
    "Buildings",
  ],
];

/** An empty string continues the cell above; a row of one cell spans the table. */
export const MOVING_DAYS = [
  ["Day", "Time", "Work", "Crates"],
  [
    "Monday",
    "08:00",
    "Protect the floors and the lift in both buildings, then load adult fiction from the ground floor.",
    "210",
  ],
  [
    "",
    "13:00",
    "Load large print, audiobooks and the children's library, with its low shelving and the story carpet.",
    "140",
  ],
  ["The market closes the High Street all day on Tuesday, so no van can reach the old building."],
  [
    "Wednesday",
    "08:00",
    "Bring non-fiction down from the first floor. The lift takes six crates at a time, and nobody rides with them.",
    "260",
  ],
  [
    "",
    "14:00",
    "Clear the workroom and the office. Keep the first-aid box and the kettle back for the last van.",
    "45",
  ],
];

/** The last column is for writing in. */
export const HANDOVER = [
  ["No.", "Check before opening", "Checked by, and date"],
  [
    "1",
    "Every bay is fixed to the wall or braced to its neighbour, and no shelf tips when its front edge is pressed.",
    "",
  ],
  ["2", "The fire alarm can be heard in the workroom, the toilets and the meeting room with their doors shut.", ""],
  ["3", "The hearing loop works at the front desk, and its sign can be seen from the entrance.", ""],
  ["4", "The book drop locks from the inside, and its bin rolls out without being lifted.", ""],
];

export const LABELS = [
  ["Topic", "Rule"],
  ["Weight", "Fill a crate with one layer of books, spines up. If one person cannot slide it easily, take some out."],
  ["Labels", "The colour tells the movers where a crate goes, so that they need not read the number:"],
];

/** Nested in the last cell of LABELS. */
export const COLOURS = [
  ["Colour", "Goes to"],
  ["Green", "Ground floor, through the main doors and to the left of the front desk"],
  ["Blue", "First floor, by the goods lift at the back of the loading bay"],
  ["Red", "Strongroom, only when someone from Archives is there to sign"],
];

/** A little over a page even when fitted, so that only a page goal gets it onto one. */
export const RISKS = [
  ["Risk", "Level", "What could go wrong", "What we will do"],
  [
    "Late building",
    "High",
    "The builders miss the handover date after we have given notice on the old lease.",
    "Agree a four-week extension now, to be used only if needed. Confirm the vans once the completion certificate is signed.",
  ],
  [
    "Rain",
    "Medium",
    "Books get wet between the door and the van, and mould spreads in closed crates.",
    "Use crates with lids and put a canopy over the loading bay. Open any crate that got wet on the same day.",
  ],
  [
    "Lift failure",
    "Medium",
    "The old lift breaks down while half of non-fiction is still upstairs.",
    "Have it serviced the week before. Ask the movers to bring a stair climber and to price an extra day.",
  ],
  [
    "Injury",
    "High",
    "Staff who are not used to lifting strain their backs during a week of packing.",
    "Only the movers lift full crates. Staff pack at table height, work in pairs and change jobs every hour.",
  ],
  [
    "Lost order",
    "Medium",
    "Crates arrive out of sequence, and shelving takes days longer than planned.",
    "Load each van in reverse order. One person at each door ticks off the crate numbers as they pass.",
  ],
  [
    "No network",
    "High",
    "The line is not connected in time, so loans and returns cannot be recorded.",
    "Order the line twelve weeks ahead. Keep a mobile router on site, and practise lending offline.",
  ],
  [
    "Short of shelves",
    "Low",
    "So many loans come back in the first week that there is nowhere to put them.",
    "Spread the due dates over six weeks, and keep forty crates on hire until the end of the second month.",
  ],
  [
    "Damp store",
    "Medium",
    "New plaster keeps the strongroom too humid for parchment and photographs.",
    "Log the humidity for a month first. If it is still too high, lodge the collection with the county record office.",
  ],
  [
    "Parking",
    "Low",
    "Parked cars block the loading bay, and the vans have to wait or go round.",
    "Apply to suspend three spaces at each building, and put the cones out the evening before.",
  ],
  [
    "Readers lost",
    "Medium",
    "Regular visitors find the old doors locked and do not make the longer walk.",
    "Put a map in the old window and in every book lent in the last month. Offer home delivery to those who need it.",
  ],
  [
    "Theft",
    "Low",
    "Laptops or rare books go missing while the doors of both buildings stand open.",
    "Move valuables in sealed crates, counted out and counted in. Everyone on site wears a badge.",
  ],
  [
    "Overspend",
    "Medium",
    "Extra days of van and crate hire use up the money set aside for signs.",
    "Ask for a fixed price. Review spending every Friday, and hold back a tenth of the budget until we open.",
  ],
  [
    "Sickness",
    "Low",
    "Too few staff are well enough to finish packing before the vans arrive.",
    "Train six volunteers in the week before we close, and ask the branch libraries who could lend a day.",
  ],
  [
    "Missed post",
    "Low",
    "Magazines and books from other libraries keep arriving at the old address.",
    "Write to every supplier a month ahead. Call at the old building twice a week until the keys go back.",
  ],
];
